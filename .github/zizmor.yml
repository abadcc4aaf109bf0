rules:
  unpinned-uses:
    config:
      policies:
        # The examples' stand-in for this action, which has no commit to pin until a user picks one.
        OWNER/REPO: ref-pin
        "*": hash-pin
  self-repository:
    # act, which runs this workflow in the tests, knows only `./`.
    ignore: [live.yml]
  use-trusted-publishing:
    # Only crates.io has it, and these publish to a private or a test registry.
    ignore: [live.yml, publish.yml]
