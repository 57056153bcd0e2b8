about:
  zh: 检查激励计划是否合规。除计划文件（plan.yaml）外，也可以直接给出草案（Word、PDF）或授予公告。
  en: Check whether a plan complies. PLAN is a draft (Word or PDF), a grant notice, or a plan file (plan.yaml).
roster: {zh: 首次授予的完整名单（Excel 或 CSV），替换计划中的名单。, en: "The first grant's list (Excel or CSV), in place of the plan's own."}
with:
  zh: 与草案核对的配套文件（摘要、考核办法、名单、法律意见书、财务顾问报告），可给多份。
  en: A companion paper to check against the draft (summary, assessment rules, list, legal opinion, adviser's report). Give as many as there are.
