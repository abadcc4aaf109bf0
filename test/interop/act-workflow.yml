name: Under act
on: workflow_dispatch
jobs:
  backup:
    runs-on: ubuntu-latest
    steps:
      # act does not fetch this action; it copies the working directory.
      - uses: actions/checkout@v6
      - id: backup
        uses: ./
        with:
          index-url: ${{ vars.INDEX_URL }}
          auth-token: ${{ secrets.TOKEN }}
          upload-artifact: false # act's artifact server does not speak the current protocol
      - run: echo "cache-hit=${{ steps.backup.outputs.cache-hit }} downloaded=${{ steps.backup.outputs.downloaded }} total=${{ steps.backup.outputs.total }}"
