en:
  invited: "%{user} invited %{target}"
  files:
    one: "%{count} file"
    other: "%{count} files"
  state:
    by: status
    open: "Open"
    other: "Closed"
