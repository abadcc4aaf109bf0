# Generated from src/options by `npm run bundle`.
name: Cargo Registry Backup
description: Back up, migrate and export a private Cargo registry, with every checksum verified.
branding:
  icon: archive
  color: orange
inputs:
  command:
    description: "The step to run: backup, verify, publish, export, merge."
    default: backup
  index-url:
    description: "The registry's index: git (https, ssh, file) or sparse+https. For backup, verify."
  index-path:
    description: The index as a clone, a bare repository or a plain folder. For backup, verify.
  registry:
    description: The registry's name in Cargo's configuration, which then gives its index and token. For backup, verify.
  auth-token:
    description: The registry's token, sent verbatim as Authorization. For backup, verify.
  index-username:
    description: The user name for a git index over https; x-access-token if left out. For backup, verify.
  index-token:
    description: The password or token for a git index over https. For backup, verify.
  index-ssh-key:
    description: The text of a private key for a git index over ssh. For backup, verify.
  index-known-hosts:
    description: The known_hosts lines of the git index's ssh server. For backup, verify.
  crates:
    description: Crates to back up, with their dependencies, in place of a listing. One a line. For backup, verify.
  crates-file:
    description: A file of crate names, one a line. One a line. For backup, verify.
  lockfile:
    description: A Cargo.lock; its crates from this registry are backed up. One a line. For backup, verify.
  listing:
    description: "How to list a sparse registry's crates. Default: auto. For backup, verify."
  filter-crates:
    description: Only crates whose name matches this regular expression. For backup, verify, publish.
  shard:
    description: Back up only part I of N, counted from 1. For backup.
  output-path:
    description: "The backup folder. Default: output. For backup."
  output-format:
    description: Each archive's path, with Cargo's dl markers; the folder's own, or {crate}/{version}/download, if left out.
      For backup.
  overwrite-existing:
    description: Download saved archives again. For backup.
  recheck:
    description: Rehash saved archives first, and fetch the damaged ones again. For backup.
  from:
    description: "The backup: a folder, or an artifact as downloaded (zip, tar or age). One a line. Default: output-path,
      except for merge. For verify, publish, export, merge."
  encryption-key:
    description: An age identity or a passphrase, which encrypts the cache and the artifact and opens them. Older keys go on
      further lines. For backup, verify, publish, export, merge.
  republished:
    description: "Which copy to use of a version that came back with other bytes. Default: first. For publish, export."
  against-source:
    description: Also ask the registry how far the backup is behind. For verify.
  src-index-url:
    description: Another URL under which crates name the source. The backup's own URL always counts. One a line. For publish.
  src-registry-name:
    description: The source's name in manifests, replaced with the destination's. For publish.
  src-index-dir:
    description: The source's index, for a folder of archives that has no manifest. For publish.
  publish-history-csv:
    description: A CSV of names and versions whose order breaks ties. For publish.
  dst-index-url:
    description: The destination's index, as projects will name it. For publish.
  dst-registry-name:
    description: The destination's name. Without a URL, it is looked up in Cargo's configuration. For publish.
  dst-auth-token:
    description: The destination's token. For publish.
  dst-index-username:
    description: The user name for the destination's git index over https. For publish.
  dst-index-token:
    description: The password or token for the destination's git index over https. For publish.
  dst-index-ssh-key:
    description: The text of a private key for the destination's git index over ssh. For publish.
  dst-index-known-hosts:
    description: The known_hosts lines of the destination's ssh server. For publish.
  map-file:
    description: The checksum map, which publish writes and relock reads. The Action writes checksum-map.json if it is left
      out. For publish.
  no-rewrite:
    description: Send every archive byte for byte, for a mirror behind source replacement. For publish.
  skip-deleted:
    description: Leave out versions that the source has deleted. For publish.
  skip-yanks:
    description: Do not carry the yanked state over. For publish.
  allow-crates-io:
    description: Allow crates.io as the destination, which makes the crates public for good. For publish.
  index-timeout:
    description: "How long to wait for a version to show in the destination's index. Default: 60. For publish."
  validate:
    description: Print the loaded settings, secrets hidden, and stop. For publish.
  layout:
    description: "The kind of registry to export. Default: sparse. For export."
  to:
    description: The folder to write. For export, merge.
  base-url:
    description: "The URL at which the exported folder will be served; its file: URL if left out. For export."
  user-agent:
    description: "The User-Agent header. Default: registry-backup/v1.0.0. For backup, verify, publish."
  requests-per-second:
    description: "The request rate; 0 means no limit. Default: 100. For backup, verify, publish."
  max-concurrent-requests:
    description: "Requests at once. Default: 50; for publish, 4. For backup, verify, publish."
  timeout:
    description: "Silence after which a request fails. A slow but moving download is not cut off. Default: 30. For backup,
      verify, publish."
  retries:
    description: "Further attempts after a transient fault. Default: 7. For backup, verify, publish."
  dry-run:
    description: Say what would be done, and change nothing. For backup, publish.
  config-file:
    description: A TOML file of settings. Its values win over flags and inputs. For backup, verify, publish.
  cache:
    description: "Keep the backup in the Actions cache between runs. Default: true. For backup."
  upload-artifact:
    description: "Upload the backup, or the checksum map, as an artifact. on-change uploads a backup when its content
      changed or the last upload is past half of its retention. Default: true. For backup, publish, merge."
  artifact-name:
    description: "The artifact's name. A shard adds -shard-I-of-N. Default: cargo-registry-backup; for publish,
      cargo-registry-map. For backup, publish, merge."
  retention-days:
    description: Days to keep the artifact; the repository's setting if left out or 0. For backup, publish, merge.
  allow-public:
    description: Use the cache and artifacts unencrypted in a public repository, where anyone can read them. For backup,
      publish, merge.
  github-token:
    description: "Reads an earlier run's artifact when the cache is gone. Needs actions: read. For backup, publish, merge."
    default: ${{ github.token }}
outputs:
  backup-path:
    description: "backup, merge: the backup folder."
  total:
    description: The number of versions that the command dealt with.
  downloaded:
    description: "backup: versions downloaded by this run."
  published:
    description: "publish: versions published by this run."
  skipped:
    description: "backup, publish, export: versions that were there already."
  failed:
    description: Problems found, most often one a version. It is 0 when the command could not run at all, so test the step's
      outcome.
  changed:
    description: "backup, merge: true if the backup's content changed."
  cache-hit:
    description: "backup: true if an earlier backup was restored from the cache."
  artifact-id:
    description: The id of the artifact that this run uploaded, or empty.
  map-file:
    description: "publish: the checksum map."
  export-path:
    description: "export: the exported folder."
runs:
  using: node24
  main: dist/action.js
