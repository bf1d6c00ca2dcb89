en:
  feed:
    mentioned: '%{user} mentioned %{target}: "%{comment}"'
    liked:
      one: "%{users} has liked %{owner}'s %{post}"
      other: "%{users} have liked %{owner}'s %{post}"
    files:
      zero: No files
      one: One file
      other: "%{count} files"
    changed:
      by: user
      you: You changed your photo
      female: "%{user} changed her photo"
      other: "%{user} changed their photo"
    paid: '<a href="/orders/%{id}" title="%{user}">Order %{id}</a>: %<total>.2f, 100%% paid &amp; sent'
