# Moves every version to another registry. It only plans until you untick "dry run".
name: Registry migration
on:
  workflow_dispatch:
    inputs:
      dry-run:
        description: Dry run (plan, and publish nothing)
        type: boolean
        default: true
permissions: {}
concurrency:
  group: registry-migration
jobs:
  migrate:
    name: Migrate
    runs-on: ubuntu-latest
    permissions:
      actions: read # to start from the last artifact when the cache is gone
    steps:
      - name: Back up the old registry
        uses: OWNER/REPO@v1 # pin this to a commit SHA
        with:
          index-url: ${{ vars.REGISTRY_INDEX_URL }}
          auth-token: ${{ secrets.REGISTRY_TOKEN }}
          index-token: ${{ secrets.REGISTRY_INDEX_TOKEN }}
          encryption-key: ${{ secrets.BACKUP_KEY }}
      - name: Publish to the new one
        uses: OWNER/REPO@v1
        with:
          command: publish
          dry-run: ${{ inputs.dry-run }}
          src-registry-name: old
          dst-registry-name: new
          dst-index-url: ${{ vars.NEW_REGISTRY_INDEX_URL }}
          dst-auth-token: ${{ secrets.NEW_REGISTRY_TOKEN }}
          encryption-key: ${{ secrets.BACKUP_KEY }} # also encrypts the checksum map's artifact
