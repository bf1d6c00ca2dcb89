en:
  commented: '%{user} commented on <a href="%{issue.url}">%{issue.title}</a>: <i>%{comment}</i>'
  moved: "%{user} set the status to %{status}"
  paid: "Order %{order.id}: %{order.items:number} items for %{order.total:currency-EUR}, due %{order.due:date-long}"
  liked:
    by: count
    offset: 1
    1: "%{user} liked it"
    one: "%{user} and %{rest} other liked it"
    other: "%{user} and %{rest} others liked it"
  ranked:
    by: result.place
    ordinal: true
    one: "You came %{result.place}st"
    two: "You came %{result.place}nd"
    few: "You came %{result.place}rd"
    other: "You came %{result.place}th"
  receipt:
    one: "Your receipt for one item"
    other: "Your receipt for %{count} items"
  safefmt:
    missing:
      user: "A deleted user"
    values:
      status:
        in_review: "in review"
