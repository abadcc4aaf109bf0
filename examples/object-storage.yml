# The nightly backup, also copied to S3, because artifacts expire. Any tool that copies a folder will do.
name: Registry backup to object storage
on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:
permissions: {}
concurrency:
  group: registry-backup
jobs:
  backup:
    name: Back up and copy
    runs-on: ubuntu-latest
    permissions:
      actions: read # to start from the last artifact when the cache is gone
    steps:
      - id: backup
        uses: OWNER/REPO@v1 # pin this to a commit SHA
        with:
          index-url: ${{ vars.REGISTRY_INDEX_URL }}
          auth-token: ${{ secrets.REGISTRY_TOKEN }}
          encryption-key: ${{ secrets.BACKUP_KEY }}
          upload-artifact: on-change
      - name: Copy the folder, which is not encrypted
        env:
          FOLDER: ${{ steps.backup.outputs.backup-path }}
          BUCKET: ${{ vars.BACKUP_BUCKET_URL }} # s3://bucket/prefix, with versioning on
          AWS_REGION: ${{ vars.AWS_REGION }}
          AWS_ACCESS_KEY_ID: ${{ secrets.BACKUP_AWS_ACCESS_KEY_ID }}
          AWS_SECRET_ACCESS_KEY: ${{ secrets.BACKUP_AWS_SECRET_ACCESS_KEY }}
        # Archives never change, so their size settles it. The manifest goes last, and nothing is ever deleted.
        run: |
          aws s3 sync "$FOLDER" "$BUCKET" --size-only --exclude 'registry.index/*' --exclude manifest.json
          aws s3 sync "$FOLDER" "$BUCKET" --exclude '*' --include 'registry.index/*' --include config.json --include publish-order.csv
          aws s3 cp "$FOLDER/manifest.json" "$BUCKET/manifest.json"
