// Written by `safefmt types`. Run it again when the catalog changes. Use it as:
// defineNotifications({ locales: await loadCatalog<Catalog>(path) })

export interface Catalog {
  readonly de: Readonly<Record<string, unknown>>;
  readonly en: {
    readonly commented: '%{user} commented on <a href="%{issue.url}">%{issue.title}</a>: <i>%{comment}</i>';
    readonly moved: "%{user} set the status to %{status}";
    readonly paid: "Order %{order.id}: %{order.items:number} items for %{order.total:currency-EUR}, due %{order.due:date-long}";
    readonly liked: {
      readonly "1": "%{user} liked it";
      readonly by: "count";
      readonly offset: number;
      readonly one: "%{user} and %{rest} other liked it";
      readonly other: "%{user} and %{rest} others liked it";
    };
    readonly ranked: {
      readonly by: "result.place";
      readonly ordinal: boolean;
      readonly one: "You came %{result.place}st";
      readonly two: "You came %{result.place}nd";
      readonly few: "You came %{result.place}rd";
      readonly other: "You came %{result.place}th";
    };
    readonly receipt: {
      readonly one: "Your receipt for one item";
      readonly other: "Your receipt for %{count} items";
    };
    readonly safefmt: {
      readonly missing: {
        readonly user: "A deleted user";
      };
      readonly values: {
        readonly status: {
          readonly in_review: "in review";
        };
      };
    };
  };
}
