# For a backup that is kept as artifacts: once a week, proves that this repository builds from it alone.
# With a vault, the weekly run of failover.yml is the drill.
name: Restore drill
on:
  schedule:
    - cron: "41 5 * * 1"
  workflow_dispatch:
permissions: {}
concurrency:
  group: restore-drill
jobs:
  artifacts:
    name: Build from the newest artifact
    runs-on: ubuntu-latest
    permissions:
      actions: read # to download the backup workflow's artifact
      contents: read # to check out the project
    steps:
      - uses: actions/checkout@de0fac2e4500dabe0009e67214ff5f5447ce83dd # v6.0.2
        with:
          persist-credentials: false
      - name: Check the whole artifact, and its age
        uses: OWNER/REPO@v1 # pin this to a commit SHA
        with:
          command: verify
          encryption-key: ${{ secrets.BACKUP_KEY }}
          max-age: 17d # with on-change, a little more than half of the backup's retention-days
      - uses: OWNER/REPO@v1
        with:
          command: failover
          when: always
          encryption-key: ${{ secrets.BACKUP_KEY }}
      - run: cargo build --locked
