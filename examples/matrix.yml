# Splits a large registry over four runners, and joins the shards into one artifact.
name: Registry backup in shards
on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:
permissions: {}
concurrency:
  group: registry-backup
jobs:
  shard:
    name: Back up shard ${{ matrix.shard }}
    runs-on: ubuntu-latest
    permissions:
      actions: read # to start from the last artifact when the cache is gone
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: OWNER/REPO@v1 # pin this to a commit SHA
        with:
          index-url: ${{ vars.REGISTRY_INDEX_URL }}
          auth-token: ${{ secrets.REGISTRY_TOKEN }}
          encryption-key: ${{ secrets.BACKUP_KEY }}
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          requests-per-second: 25 # each shard's share of the registry's limit
          retention-days: 14
  # Leave this job out if the whole backup does not fit on one runner's disk.
  merge:
    name: Merge
    needs: shard
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          pattern: cargo-registry-backup-shard-*
          path: shards
      - uses: OWNER/REPO@v1
        with:
          command: merge
          from: shards
          to: merged
          encryption-key: ${{ secrets.BACKUP_KEY }}
