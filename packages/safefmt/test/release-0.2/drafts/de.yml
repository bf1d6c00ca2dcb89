de:
  invited: "%{user} hat jemanden eingeladen"
  files:
    one: ""
    other: "%{count} Dateien"
  state:
    by: status
    offen: "Offen"
    other: "Geschlossen"
