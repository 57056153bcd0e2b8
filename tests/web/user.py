"""Somebody at the page, who counts their clicks and the fields that they fill in."""

from playwright.sync_api import expect

from vestgate.resources import data_dir

PATIENCE = 30_000  # milliseconds; the first draft on a busy machine also pays for compiling its reader
SAMPLES = data_dir("samples")
FAULTY, CLEAN, DRAFT = SAMPLES / "typical-faults", SAMPLES / "chinext-type2", SAMPLES / "draft" / "草案.docx"

_PASTE = """(target, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
_DROP = """files => {
  const dataTransfer = new DataTransfer();
  for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


class User:
    """Going into a field is part of filling it in. A list's choice is a click, and so is a drop or a chosen file."""

    def __init__(self, page):
        self.page, self.clicks, self.fields = page, 0, 0

    def __call__(self, selector, **options):
        return self.page.locator(selector, **options)

    def wait(self):
        self.page.wait_for_function("() => document.querySelector('dialog') || !document.querySelector('[aria-busy]')")

    def as_of(self, day):
        expect(self("main > p.empty")).to_have_count(0)
        self.page.get_by_label("基准日", exact=True).fill(day)
        self.press("Enter")

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)
        self.wait()

    def button(self, name, within=None):
        scope = within or (self("dialog") if self("dialog").count() else self.page)
        return scope.get_by_role("button", name=name).first

    def click(self, target, within=None):
        self.clicks += 1
        (self.button(target, within) if isinstance(target, str) else target).click()
        self.wait()

    def go(self, screen):
        self.click(self("nav").get_by_role("link", name=screen))
        expect(self("nav [aria-current=page]")).to_have_text(screen)
        self.wait()

    def sample(self, job):
        self.click(f"看示例: {job}")
        expect(self(".verdict")).to_be_visible()

    def drop(self, *files):
        """Each is a path, or a name with its text or bytes."""
        self.clicks += 1
        named = [file if isinstance(file, tuple) else (file.name, file.read_bytes()) for file in files]
        self.page.evaluate(_DROP, [(name, list(d.encode() if isinstance(d, str) else d)) for name, d in named])
        self.wait()

    def pick_file(self, button, name, text):
        with self.page.expect_file_chooser() as waiting:
            self.click(button)
        waiting.value.set_files({"name": name, "mimeType": "text/plain", "buffer": text.encode()})

    def box(self, path):
        return self(f':is(.side, dialog) [data-path="{path}"]').locator("input:not([hidden]), select").first

    def enter(self, path, text):
        self.fields += 1
        (self.box(path) if isinstance(path, str) else path).fill(text)
        self.press("Tab")

    def pick(self, path, label):
        self.clicks += 1
        self.box(path).select_option(label=label)
        self.wait()

    def cell(self, row, column, path=""):
        """By the row's index, and the column's header."""
        grid = self(f'[data-path="{path}"] .cells' if path else ".cells").first
        expect(grid.locator(".head")).to_contain_text(column)
        headers = grid.locator(".head > :not(.number)").all_inner_texts()
        at = next(at for at, header in enumerate(headers) if header.startswith(column))
        return grid.locator(f'[data-row="{row}"] [data-at="{at}"]')

    def point(self, row, column, path=""):
        self.clicks += 1
        self.cell(row, column, path).click(force=True)  # the text box lies over the cell that is being typed in

    def type(self, *texts, then="Enter"):
        """Into the cell that is pointed at, and those that follow."""
        for text in texts:
            self.fields += bool(text)
            self.page.keyboard.type(text)
            self.press(then)

    def paste(self, *rows):
        self.fields += 1
        self(":focus").evaluate(_PASTE, "".join("\t".join(row) + "\r\n" for row in rows))
        self.wait()

    def download(self, name, folder):
        with self.page.expect_download() as waiting:
            self.page.get_by_role("button", name=name, exact=True).click()
        waiting.value.save_as(path := folder / waiting.value.suggested_filename)
        return path

    def keep_in(self, folder):
        self.click("保存到本机")
        self("dialog input").fill(str(folder))
        self.click("保存")
        self.saved()

    def come_back(self):
        """To this tab, from another window."""
        self.page.evaluate("dispatchEvent(new Event('focus'))")

    def saved(self):
        self.wait()
        expect(self(".state")).to_have_text("已保存")

    def breach(self, rule):
        return self(f'.finding.bad[data-rule="{rule}"]')

    def counted(self):
        counts, self.clicks, self.fields = (self.clicks, self.fields), 0, 0
        return counts
