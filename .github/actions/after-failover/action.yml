name: After failover
description: >-
  Post steps run in reverse order. So as the first step of a job, this checks what the post steps of failover and of a
  build cache have left.
runs:
  using: node24
  main: check.js
  post: check.js
