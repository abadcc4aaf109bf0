rules:
  unpinned-uses:
    config:
      policies:
        # The examples' stand-in for this action, which has no commit to pin until a user picks one.
        OWNER/REPO: ref-pin
        "*": hash-pin
