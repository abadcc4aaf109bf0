# Generated from src/options by `npm run bundle`.
name: Cargo Registry Backup
description: Back up, migrate and export a private Cargo registry, with every checksum verified.
branding:
  icon: archive
  color: orange
inputs:
  command:
    description: "The step to run: backup, verify, list, snapshots, copy, merge, add, failover, export, restore, publish,
      switch, relock, history."
    default: backup
  index-url:
    description: "The registry's index: git (https, ssh, file) or sparse+https. For backup, verify, add."
  auth-token:
    description: The registry's token, sent verbatim as Authorization. For backup, verify, add.
  registry:
    description: The registry's name in Cargo's configuration, which then gives its index and token. For backup, verify, add.
  index-path:
    description: The index as a clone, a bare repository or a plain folder. For backup, verify.
  from:
    description: "The backup: a folder, a vault, or an artifact as downloaded (zip, tar or age). Give several on separate
      lines. Default: the backup step's folder if it is there, else the newest trusted artifact; for merge, this run's
      shard artifacts. For verify, list, snapshots, copy, merge, add, failover, export, restore, publish, history."
  vault:
    description: "Keep the backup in a vault: a path, s3://BUCKET/PREFIX or oci://HOST/NAME. For backup."
  output-path:
    description: "The backup folder. With a vault, there is one only if this is given. Default: output. For backup."
  to:
    description: The folder to write. For copy, merge, failover, export, restore.
  encryption-key:
    description: An age identity or a passphrase, which encrypts and opens a vault, the cache and the artifact. Older keys
      go on further lines. For backup, verify, list, snapshots, copy, merge, add, failover, export, restore, publish,
      history.
    default: (none)
  as-of:
    description: Read a vault as it was at this snapshot, or at this date or time (UTC unless it has an offset). For verify,
      list, snapshots, merge, failover, export, restore, publish, history.
  since:
    description: Only what changed after this snapshot or time. A date counts from its start. For list.
  vault-username:
    description: The user name for a vault's OCI registry. For backup, verify, list, snapshots, copy, merge, add, failover,
      export, restore, publish, history.
  vault-token:
    description: The password or token for a vault's OCI registry; Docker's login if left out. For backup, verify, list,
      snapshots, copy, merge, add, failover, export, restore, publish, history.
  allow-public:
    description: "Store the backup unencrypted where anyone may read it: on ghcr.io, in a public bucket or OCI repository,
      or in a public repository's cache and artifacts. For backup, copy, merge, add, publish."
  to-encryption-key:
    description: The copy's key; the source's if left out. For copy.
    default: (none)
  to-vault-username:
    description: The user name for the copy's OCI registry. For copy.
  to-vault-token:
    description: The password or token for the copy's OCI registry. For copy.
  to-aws-profile:
    description: The AWS profile that has the copy's credentials, endpoint_url and region. For copy.
  drop:
    description: Leave this version out of the copy, at every night and for good. Give several on separate lines. For copy.
  map-file:
    description: The checksum map, which publish writes, and switch and relock read. The Action writes checksum-map.json if
      it is left out. For publish, switch, relock.
  dst-index-url:
    description: The destination's index, as projects will name it. For publish.
  dst-auth-token:
    description: The destination's token. For publish, switch.
  dst-registry-name:
    description: The destination's name. Without a URL, it is looked up in Cargo's configuration. For publish, switch.
  src-registry-name:
    description: The source's name in manifests, replaced with the destination's. For publish, switch.
  dry-run:
    description: Say what would be done. It writes nothing, so a login that may only read passes. For backup, copy, publish,
      switch, relock.
  check:
    description: Change nothing, and exit 3 while anything is left to switch. For switch.
  time-limit:
    description: Stop cleanly within this time, such as 45m or 5h, keep what is done, and exit 3. For backup, copy, publish.
  config-file:
    description: A TOML file of settings. Its values win over flags and inputs. For backup, verify, publish.
  validate:
    description: Print the loaded settings, secrets hidden, and stop. For publish.
  upload-artifact:
    description: "Upload the backup, or the checksum map, as an artifact. on-change uploads a backup unless an artifact in
      the first half of its retention has the same content. With a vault, the default is false. Default: true. For
      backup, merge, publish."
  keep-copies:
    description: "Delete this backup's older artifacts and cache entries beyond this number of each. Needs actions: write.
      For backup."
  retention-days:
    description: Days to keep the artifact; the repository's setting if left out or 0. For backup, merge, publish.
  artifact-name:
    description: "The artifact's name. A shard adds -shard-I-of-N. Default: cargo-registry-backup; for publish,
      cargo-registry-map. For backup, merge, publish."
  cache:
    description: "Keep the backup in the Actions cache between runs. With a vault, the default is false. Default: true. For backup."
  from-artifact:
    description: Read the newest trusted artifact of this name. With no backup in the workspace, that of
      cargo-registry-backup is read. For verify, list, snapshots, merge, failover, export, restore, publish, history.
  adopt-artifact:
    description: Also start from this artifact of another workflow or branch, as after renaming either. Give several on
      separate lines. For backup.
  github-token:
    description: "Reads earlier runs' artifacts, which needs actions: read, and logs in to a vault on ghcr.io. For backup,
      verify, list, snapshots, copy, merge, add, failover, export, restore, publish, history."
    default: ${{ github.token }}
  repositories:
    description: The repositories to switch; the current folder if left out. Give several on separate lines. For switch.
  lockfiles:
    description: The Cargo.lock files to move. Give several on separate lines. For relock.
  exclude:
    description: Files to leave alone, as .gitignore would name them. Give several on separate lines. For switch.
  filter-crates:
    description: Only crates whose name matches this regular expression. For backup, verify, list, publish.
  owners:
    description: Record each crate's owners in a backup, or add them at a migration's destination. For backup, publish.
  owner-map:
    description: A CSV of old and new logins. It implies --owners. For publish.
  crates:
    description: "Choose a crate's versions: all, one such as a@1.2.3, or those that meet a requirement. Give several on
      separate lines. For backup, verify, list, add, export, restore, publish."
  files:
    description: Archives to save as they are, with no registry asked. Patterns such as *.crate work. Give several on
      separate lines. For add.
  crates-file:
    description: A text file with one such crate on each line. Give several on separate lines. For backup, verify, list,
      export, restore, publish.
  lockfile:
    description: Choose this Cargo.lock's pins from the registry. Give several on separate lines. For backup, verify, list,
      export, restore, publish.
  listing:
    description: "How to list a sparse registry's crates: auto, search, kellnr, gitlab, artifactory, nexus, cloudsmith,
      azure, codeartifact, proget, freighter. With names, the crates that are named count as the whole backup from now
      on. Default: auto. For backup, verify."
  shard:
    description: Back up only part I of N, counted from 1. For backup.
  allow-empty:
    description: A backup with no version, or a registry with none left, is meant. For backup.
  skip-deleted:
    description: Leave out versions that the source has deleted. For publish.
  republished:
    description: "Which copy to use of a version that came back with other bytes. Default: first. For export, publish."
  quick:
    description: Check only that each archive is there with the right size. For verify.
  sample:
    description: Rehash a random part of the archives, and check the rest by size. For verify, publish.
  max-age:
    description: Fail if the last complete run is older than this, such as 36h or 2d. For verify.
  against-source:
    description: Also ask the registry how far the backup is behind. For verify.
  recheck:
    description: Rehash saved archives, fetch the damaged ones again, and check each index line against its archive. For
      backup, copy.
  overwrite-existing:
    description: Download saved archives again. For backup.
  accept-loss:
    description: Stop listing this version if its archive is lost for good. Give several on separate lines. For backup, restore.
  keep-yanks:
    description: Never undo a yank that was made at the destination. For publish.
  skip-yanks:
    description: Do not carry the yanked state over. For publish.
  accept-existing:
    description: Take the destination's copy of this version as the same release. Give several on separate lines. For publish.
  keep-going:
    description: Send a crate's later versions even though an earlier one failed. For publish.
  allow-crates-io:
    description: Allow crates.io as the destination, which makes the crates public for good. For publish.
  locked:
    description: The job builds only what its lockfiles pin, so no stand-in is started. For failover.
  when:
    description: "down takes from the backup only what the registry fails to give. always takes everything from it, as a
      drill. Default: down. For failover."
  project:
    description: Where the Cargo project is, if not in the working directory. Give several on separate lines. For add,
      failover, export.
  layout:
    description: "The kind of registry to export. Default: sparse. For export."
  base-url:
    description: "The URL at which the exported folder will be served; its file: URL if left out. For export."
  src-index-url:
    description: Another URL of the backup's own registry, and never of a mirror that also has other crates. Give several on
      separate lines. For failover, export, publish.
  other-index-url:
    description: A URL in the crates that is another registry, and so is left as it is. Give several on separate lines. For publish.
  no-rewrite:
    description: "Send every archive byte for byte: to the backup's own registry, or a mirror behind source replacement. For
      publish."
  index-token:
    description: The password or token for a git index over https. For backup, verify, add.
  index-username:
    description: The user name for a git index over https; x-access-token if left out. For backup, verify, add.
  index-ssh-key:
    description: The text of a private key for a git index over ssh. For backup, verify, add.
  index-known-hosts:
    description: The known_hosts lines of the git index's ssh server. For backup, verify, add.
  dst-index-token:
    description: The password or token for the destination's git index over https. For publish, switch.
  dst-index-username:
    description: The user name for the destination's git index over https. For publish, switch.
  dst-index-ssh-key:
    description: The text of a private key for the destination's git index over ssh. For publish, switch.
  dst-index-known-hosts:
    description: The known_hosts lines of the destination's ssh server. For publish, switch.
  requests-per-second:
    description: The request rate. auto follows the server, and 0 means no limit. If left out, it is 100, or a vendor's
      known limit. For backup, verify, add, publish, switch.
  max-concurrent-requests:
    description: "Requests at once. Default: 50; for publish, 32. For backup, verify, add, publish, switch."
  max-concurrent-uploads:
    description: "Uploads at once. It follows max-concurrent-requests if only that is given. Default: 4. For publish."
  timeout:
    description: "Silence after which a request fails. A slow but moving download is not cut off. Default: 30. For backup,
      verify, list, snapshots, copy, merge, add, failover, export, restore, publish, switch, history."
  retries:
    description: "Further attempts after a transient fault. Default: 7. For backup, verify, list, snapshots, copy, merge,
      add, failover, export, restore, publish, switch, history."
  index-timeout:
    description: "How long to wait for a published version to show in the index. Default: 60. For add, publish."
  user-agent:
    description: "The User-Agent header. Default: registry-backup/v1.0.0. For backup, verify, add, publish, switch."
  output-format:
    description: Each archive's path, with Cargo's dl markers; the folder's own, or {crate}/{version}/download, if left out.
      For backup, restore.
  pack-size:
    description: The size in MiB at which a vault's pack is full; 32 if left out. For backup, copy.
  src-index-dir:
    description: The source's index, for a folder of archives that has no manifest. For publish.
  publish-history-csv:
    description: A CSV of names and versions whose order breaks ties. For publish.
outputs:
  backup-path:
    description: "backup, merge, restore: the backup folder, if there is one."
  total:
    description: The number of versions that the command dealt with.
  downloaded:
    description: "backup: versions downloaded by this run."
  published:
    description: "publish: versions published by this run."
  skipped:
    description: "backup, add, publish, export: versions that were there already."
  failed:
    description: Problems found, most often one a version. It is 0 when the command could not run at all, so test the step's
      outcome.
  changed:
    description: "backup, add, copy, merge: true if the backup's content changed. switch: true if it changed a file."
  snapshot:
    description: The id of the snapshot that backup or add wrote, or that verify or restore read; for copy and snapshots,
      the newest.
  stored:
    description: "backup, copy, merge: true if a usable backup exists, also when the step failed because it is incomplete."
  failed-over:
    description: "failover: true if a pin came from the backup, or the stand-in started."
  cache-hit:
    description: "backup: true if an earlier backup was restored from the cache."
  artifact-id:
    description: The id of the artifact that this run uploaded, or empty.
  artifact-digest:
    description: The SHA-256 of that artifact's zip, or empty.
  map-file:
    description: "publish: the checksum map."
  export-path:
    description: "export: the exported folder."
runs:
  using: node24
  main: dist/action.js
  post: dist/post.js
