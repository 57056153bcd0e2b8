about:
  zh: "在浏览器中使用各项功能。页面只有本机能打开，文件不会上传到任何地方。\n给出文件夹，公司和各计划就保存在其中，随改随存；不给则不写任何文件。"
  en: "Do the same jobs in a browser. Only this computer can open the page, and no file goes anywhere else.\nWith DIR, the company and its plans are kept in that folder as you work. Without it, nothing is written."
port: {zh: "端口。默认为 8620，被占用时自动另选。", en: "The port: 8620 by default, or any free one if that is taken."}
no-browser: {zh: "不自动打开浏览器。", en: "Do not open the browser."}
running: {zh: "Vestgate 已启动：{url}", en: "Vestgate is running at {url}"}
stop: {zh: "使用期间请不要关闭本窗口。按 Ctrl+C 结束。", en: "Leave this window open while you work. Press Ctrl+C to stop."}
