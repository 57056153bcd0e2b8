about:
  zh: 列出哪些日子可以授予、归属、行权或解除限售。用 --output 日历.ics 可导入 Outlook 或手机。
  en: Show the days for granting and for each tranche. `--output days.ics` writes them for Outlook or a phone.
grant: {zh: 只看这一次授予（名称）。, en: "Only this grant, by name."}
person: {zh: 只看这位激励对象（姓名或工号），计入其任职期限和近期买卖。, en: "For one grantee, with their tenure and recent sales."}
