packages:
  - packages/*
engineStrict: true
ignoreScripts: true
