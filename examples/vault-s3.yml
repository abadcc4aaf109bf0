# The nightly backup in a vault on S3, with no stored AWS key. docs/vault.md has the role's policy.
# The role must trust GitHub's OIDC provider for the audience sts.amazonaws.com and the subject
#   repo:OWNER/NAME:ref:refs/heads/main                       or, for a repository made or renamed after 15 July 2026,
#   repo:OWNER@OWNER_ID/NAME@REPO_ID:ref:refs/heads/main
# If the role refuses the job, the error prints the subject that it sent.
name: Registry backup to S3
on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:
permissions: {}
concurrency:
  group: registry-backup
jobs:
  backup:
    name: Back up
    runs-on: ubuntu-latest
    permissions:
      id-token: write # to assume the role
      actions: read # so that the first run starts from this workflow's earlier artifacts
    env:
      AWS_ROLE_ARN: ${{ vars.BACKUP_ROLE_ARN }}
      AWS_REGION: ${{ vars.AWS_REGION }}
    steps:
      - id: backup
        uses: OWNER/REPO@v1 # pin this to a commit SHA
        with:
          index-url: ${{ vars.REGISTRY_INDEX_URL }}
          auth-token: ${{ secrets.REGISTRY_TOKEN }}
          requests-per-second: auto
          vault: ${{ vars.BACKUP_VAULT }} # s3://BUCKET/PREFIX
          encryption-key: ${{ secrets.BACKUP_KEY }} # from age-keygen; keep a copy outside GitHub
          time-limit: 5h # a first backup that needs longer goes on the next night
      - name: Read a part of it back
        if: ${{ !cancelled() && steps.backup.outputs.stored == 'true' }}
        uses: OWNER/REPO@v1
        with:
          command: verify
          from: ${{ vars.BACKUP_VAULT }}
          encryption-key: ${{ secrets.BACKUP_KEY }}
          sample: 2
