about:
  zh: "Vestgate：上市公司股权激励合规检查与窗口期日历。所有文件只在本机处理。\n不习惯命令行？运行 vestgate serve，在浏览器中使用。"
  en: "Vestgate checks listed companies' equity incentive plans and works out their trading windows. Nothing leaves this computer.\nFor the same jobs in a browser, run vestgate serve."
usage: {zh: "用法：{usage}", en: "Usage: {usage}"}
options-slot: {zh: "[选项]", en: "[OPTIONS]"}
command-slot: {zh: "命令 …", en: "COMMAND ..."}
commands: {zh: "命令：", en: "Commands:"}
options: {zh: "选项：", en: "Options:"}
required: {zh: "{text}（必填）", en: "{text} (required)"}
exit-codes:
  zh: "退出码：0 未发现违规；1 有违规，或当日不可办理；2 输入有误。"
  en: "Exits with 1 for a breach or a refused day, 2 for input that cannot be used, and otherwise 0."
help: {zh: "显示本说明。", en: "Show this help."}
version: {zh: "显示程序和规则的版本。", en: "Show the version of the program and of its rules."}
version-line: {zh: "vestgate {version}（规则版本 {rules}）", en: "vestgate {version} (rules of {rules})"}
format: {zh: "屏幕输出的格式：text 是文字（默认），json 供程序读取。", en: "What to print; text by default."}
output:
  zh: "另存报告，按扩展名决定种类：.xlsx、.docx、.html、.csv、.ics、.json、.txt。可多次使用。"
  en: "Also save a report, of the kind that the extension names: .xlsx, .docx, .html, .csv, .ics, .json, .txt. May be repeated."
lang: {zh: "语言：zh 是中文（默认），en 是英文。也可用环境变量 VESTGATE_LANG 设定。", en: "The language; zh by default, or VESTGATE_LANG."}
as-of: {zh: "基准日，默认为今天（北京时间）。", en: "The day to answer as of; today in Shanghai by default."}
strict: {zh: "有提示、待补充或待定时，退出码也为 1。", en: "Also exit with 1 on a warning, an unknown or a tentative day."}
months: {zh: "同时按月历显示。", en: "Also show the days as months."}
memo:
  zh: "检查 Word 草案时，.docx 输出默认是加了批注的草案；加上此项则输出备忘录。"
  en: "For a Word draft, a .docx output is the draft with comments. This gives the memo instead."
saved: {zh: "已保存：{file}", en: "Saved: {file}"}
see-help: {zh: "查看说明：{command} --help", en: "See: {command} --help"}
no-such-command: {zh: "没有“{name}”这个命令。", en: "There is no command “{name}”."}
no-such-option: {zh: "没有 {name} 这个选项。", en: "There is no option {name}."}
did-you-mean: {zh: "是不是 {names}？", en: "Did you mean {names}?"}
missing: {zh: "缺少“{name}”。", en: "{name} is missing."}
needs-value: {zh: "{name} 后面需要一个值。", en: "{name} needs a value."}
takes-no-value: {zh: "{name} 后面不带值。", en: "{name} takes no value."}
extra:
  zh: "多出了参数：{args}。文件名含空格时，请加上英文双引号。"
  en: "Too many arguments: {args}. Put a file name with spaces in double quotes."
bad-choice: {zh: "{name} 只能是 {choices} 之一。", en: "{name} must be one of {choices}."}
bad-range: {zh: "{name} 应为 {low} 至 {high} 的整数。", en: "{name} must be a whole number from {low} to {high}."}
bad-least: {zh: "{name} 应为不小于 {low} 的整数。", en: "{name} must be a whole number, at least {low}."}
bad-integer: {zh: "{name} 应为整数。", en: "{name} must be a whole number."}
bad-value: {zh: "{name} 的值无法使用（{detail}）。", en: "{name} cannot be used ({detail})."}
bad-usage: {zh: "命令有误（{detail}）。", en: "{detail}"}
interrupted: {zh: "已中止。", en: "Stopped."}
out-of-memory: {zh: "内存不足，未能完成。请关闭其他程序，或分批处理。", en: "Out of memory. Close other programs, or work in smaller batches."}
crashed:
  zh: "程序内部出错，没有得出结论（{error}）。您的文件未被改动。设置环境变量 VESTGATE_DEBUG=1 后重试，可得到供反馈的详细信息。"
  en: "An internal error stopped the job, and there is no result ({error}). Your files are unchanged. Set VESTGATE_DEBUG=1 for details to report."
company: {zh: 公司文件，补充报告日期等计划中没有的信息。, en: "A company file with what the plan lacks, such as report dates."}
wrong-unit:
  zh: "--shares 的单位与 --security 不符：股票以股或手计，可转债请以张计。"
  en: "The unit of --shares does not fit --security: count shares in shares or lots, and convertibles in bonds."
no-quantity: {zh: 数量应大于 0。只问能否交易时，不填即可。, en: "It must be above zero. Leave it out to ask whether any may be traded."}
