name: Failover under act
on: workflow_dispatch
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - id: failover
        uses: ./
        with:
          command: failover
          from: ${{ vars.VAULT }}
          project: project
          locked: ${{ vars.LOCKED }}
      - run: curl --silent --fail "$STOP_URL"
        env:
          STOP_URL: ${{ vars.STOP_URL }}
      - run: cargo check --locked && echo "failed-over=${{ steps.failover.outputs.failed-over }} built"
        working-directory: project
