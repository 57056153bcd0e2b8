import io
import json
import socket
import tempfile
import urllib.request
import zipfile
from urllib.parse import urlsplit

import pytest

from vestgate.api.common import Job
from vestgate.cli.main import main
from vestgate.inputs.files import MemoryFiles
from vestgate.model.plain import plain
from vestgate.model.problems import InputError
from vestgate.web import answers, bundles
from vestgate.web.app import create_app
from vestgate.web.upload import MEDIA_TYPE, MOST_BYTES, Upload
from vestgate.web.work import Work

FAULTY = bundles.sample("check")[0]


def body(files=None, **fields):
    files = files or {}
    head = {"as_of": "2026-12-21", "files": [(name, len(data)) for name, data in files.items()], **fields}
    return json.dumps(head).encode() + b"\n" + b"".join(files.values())


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


@pytest.fixture
def post(client):
    return lambda path, files=None, **fields: client.post(
        f"/api/{path}", data=body(files, **fields), mimetype=MEDIA_TYPE
    )


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "127.0.0.1.other.example:8620"},
        {"Host": "localhost:80@other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:9"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_stranger_is_refused(client, headers):
    assert client.get("/api/setup", headers=headers).status_code == 403
    assert client.post("/api/facts", data=body(), mimetype=MEDIA_TYPE, headers=headers).status_code == 403


def test_a_plain_form_post_is_refused(client):
    assert client.post("/api/facts", data=body(), mimetype="text/plain").status_code == 415


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/api/setup", "/nowhere"])
def test_every_answer_has_the_policy_and_is_not_cached(client, path):
    with client.get(path) as response:
        assert "default-src 'none'" in response.headers["Content-Security-Policy"]
        assert "unsafe" not in response.headers["Content-Security-Policy"]
        assert response.headers["Cache-Control"] == "no-store"


def test_too_large_an_upload_is_refused_unread(client):
    size = {"CONTENT_LENGTH": str(MOST_BYTES + 1)}
    response = client.post("/api/facts", data=b"", mimetype=MEDIA_TYPE, environ_overrides=size)
    assert response.status_code == 413
    assert "128 MB" in response.json["problems"][0]["text"]


@pytest.mark.parametrize(
    "data",
    [b"", b"[]\n", b'{"files": [["a", 9]]}\nx', b'{"files": [[1, 0]]}\n', b'{"files": 3}\n', b'{"changes": [1]}\n'],
)
def test_a_malformed_request_is_explained(client, data):
    assert client.post("/api/run/check", data=data, mimetype=MEDIA_TYPE).status_code == 422


def test_paths_resolve_among_uploads_and_never_on_disk(post, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "company.yaml").write_text("name: 磁盘上的公司", encoding="utf-8")
    for path in (str(tmp_path / "company.yaml"), "company.yaml", f"../{tmp_path.name}/company.yaml"):
        for response in (
            post("run/check", {"plan.yaml": f"company: {path}".encode()}, main="plan.yaml"),
            post("run/check", changes={"company": path}),
            post("run/check", main=path),
        ):
            assert response.status_code == 422
            assert "磁盘上的公司" not in str(response.json)


def test_an_upload_is_gone_by_the_next_request(post):
    assert post("run/check", FAULTY, main="plan.yaml").status_code == 200
    assert post("run/check", {"plan.yaml": FAULTY["plan.yaml"]}, main="plan.yaml").status_code == 422


def test_a_large_upload_is_not_spooled_to_disk(url, monkeypatch):
    made = []
    monkeypatch.setattr(tempfile, "TemporaryFile", lambda *args, **_: made.append(args))
    data = body({**FAULTY, "large.csv": b"x" * 5_000_000}, main="plan.yaml")
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with opener.open(urllib.request.Request(f"{url}api/run/check", data, {"Content-Type": MEDIA_TYPE})) as response:
        assert "发现违规" in json.load(response)["html"]
    assert made == []
    assert urlsplit(url).hostname == "127.0.0.1"


def test_a_port_in_use_is_explained(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--no-browser", "--lang", "zh", "--port", str(taken.getsockname()[1])]) == 2
    assert "已被占用" in capsys.readouterr().err


def test_a_mistake_comes_back_with_the_path_of_its_field(post):
    asked = {"person": "甲", "day": "2026-12-22"}
    for job, fields, path in (
        ("check", {"changes": {"grants": [{"name": "首次", "price": "十三"}]}}, "grants.0.price"),
        ("trade", {"changes": {"company.listed": "昨天"}, "asked": asked}, "company.listed"),
        ("trade", {"asked": asked | {"shares": "很多"}}, "ask.shares"),
    ):
        assert [problem["path"] for problem in post(f"run/{job}", **fields).json["problems"]] == [path]


def test_a_report_says_which_facts_were_typed_on_the_page(post):
    html = post("report/check", FAULTY, main="plan.yaml", changes={"grants.0.price": "0.5"}, extension="html").text
    assert "（价格 0.5）" in html
    assert "<dd>页面填写</dd>" in html


def test_an_audit_reports_progress_and_goes_on_past_a_bad_file(post):
    *steps, last = map(json.loads, post("run/audit", {**FAULTY, "坏.yaml": b"grants: ["}).text.splitlines())
    assert steps[-1]["progress"][0] == steps[-1]["progress"][1] > 0
    assert "坏.yaml" in last["html"] and "独立董事" in last["html"]


def test_a_job_that_fails_while_streaming_says_so():
    (line,) = answers.with_progress(lambda _: 1 / 0, "zh")
    assert "没有得出结论" in json.loads(line)["problems"][0]["text"]


def test_an_archive_from_chinese_windows_keeps_its_names(post):
    archive = bundles.pack({"XXXX.csv": b"1"}).replace(b"XXXX", "名单".encode("gbk"))
    assert post("sort", {"a.zip": archive}).json["kinds"] == {"名单.csv": "table"}


def test_an_archive_that_unpacks_too_large_is_refused(post, monkeypatch):
    monkeypatch.setattr(bundles, "MOST_BYTES", 10)
    assert post("sort", {"a.zip": bundles.pack({"a.csv": b"0" * 11})}).status_code == 422


@pytest.mark.parametrize("name", ["check", "dates", "draft"])
def test_saved_work_reads_back_as_the_same_facts(post, name):
    def facts(files, main):
        plan = Job(files=MemoryFiles(files)).plan(main)
        return plain(plan), [grant.roster and (grant.roster.name, grant.roster.shares) for grant in plan.grants]

    files = bundles.sample(name)[0]
    main = "plan.yaml" if "plan.yaml" in files else next(iter(files))
    with zipfile.ZipFile(io.BytesIO(post("save", files, main=main).data)) as archive:
        saved = {member: archive.read(member) for member in archive.namelist()}
    assert facts(saved, "plan.yaml") == facts(files, main)


def test_notepad_and_macro_files_are_sorted_and_checked(post):
    files = {
        "plan.yaml.txt": b"company: company.yaml\ngrants: [{instrument: option}]",
        "company.yaml.txt": b"code: '600001'",
    }
    kinds = post("sort", files | {"a.docm": b""}).json["kinds"]
    assert kinds == {"plan.yaml.txt": "plan", "company.yaml.txt": "company", "a.docm": "draft"}
    assert post("run/check", files, main="plan.yaml.txt").status_code == 200


def test_typed_trades_are_read_once_and_their_mistakes_told_each_time():
    def trades(shares):
        rows = [{"person": "张甲", "date": "2026-03-02", "side": "buy", "shares": shares}]
        changes = {"company.insiders": [{"name": "张甲"}], "company.trades": rows}
        return Work(Upload({"changes": changes}, {})).plan()[0].company.trades

    assert trades("100") is trades("100") and trades("200")[0].shares == 200
    for _ in range(2):
        with pytest.raises(InputError) as refusal:
            trades("很多")
        assert refusal.value.problems[0].where.quote == "company.trades.0.shares"


@pytest.mark.parametrize(("insiders", "once"), [("[{name: 张甲}]", True), ("人员.csv", False)])
def test_a_company_file_is_read_once_unless_it_names_a_table(insiders, once):
    def read(name):
        files = {"company.yaml": f"code: '600000'\ninsiders: {insiders}".encode(), "人员.csv": f"姓名\n{name}".encode()}
        return Work(Upload({"main": "company.yaml"}, files)).plan()[0].company.insiders

    assert (read("张甲") is read("张甲")) is once
    assert read("李乙")[0].name == ("张甲" if once else "李乙")
