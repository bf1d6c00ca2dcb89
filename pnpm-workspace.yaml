packages:
  - packages/*
engineStrict: true
ignoreScripts: true
overrides:
  # Fastify's test client. Later versions depend on cookie 2, which needs Node 22.
  light-my-request: 6.6.0
