en:
  help: "Write to <help@example.com>"
  welcome_html: "<b>Welcome</b>, %{user}"
  greeting_html: :welcome_html
  files:
    zero: "No files"
    one: "One file"
    other: "%{count} files"
