"""The wheel, the Dockerfile and the manifests, as far as they go with no Docker or cluster."""

import json
import re
import subprocess
import sys
import zipfile

import kubernetes_validate
import pytest
import yaml

import gearselect
from support.calls import RTA_DUTY, client
from support.servers import BIN, ROOT, environment, service

K8S = ROOT / "k8s"
KUSTOMIZATIONS = {
    path.parent: yaml.safe_load(path.read_text()) for path in K8S.rglob("kustomization.yaml")
}
RESOURCES = [
    resource
    for folder, kustomization in sorted(KUSTOMIZATIONS.items())
    for name in kustomization["resources"]
    if name.endswith(".yaml")
    for resource in yaml.safe_load_all((folder / name).read_text())
]
PODS = {
    one["metadata"]["name"]: one["spec"]["template"]
    for one in RESOURCES
    if "template" in one["spec"]
}


def test_the_wheel_holds_all_that_the_service_needs(tmp_path):
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(command, cwd=ROOT, check=True)
    site = tmp_path / "site"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    env = environment(database_url=f"sqlite:///{tmp_path}/store.db") | {"PYTHONPATH": str(site)}
    program = "from gearselect.catalog.bundled import FOLDER; print(FOLDER)"
    assert str(site) in subprocess.check_output([sys.executable, "-c", program], env=env, text=True)
    with service(env=env) as running:
        asked = {"json": RTA_DUTY, "headers": {"accept-language": "pt"}}
        assert (
            running.http.post("/select", **asked).content
            == client().post("/select", **asked).content
        )
        assert [running.http.get(path).status_code for path in ("/", "/web/style.css")] == [
            200,
            200,
        ]
    command = [BIN / "gearselect", "catalog", "import", ROOT / "catalogs/magma", "--id", "copy"]
    assert subprocess.run(command, env=env).returncode == 0  # it needs the migrations


def test_hadolint_finds_nothing():
    ended = subprocess.run([BIN / "hadolint", ROOT / "Dockerfile"], capture_output=True, text=True)
    assert (ended.stdout, ended.returncode) == ("", 0)


def test_the_image_listens_where_the_pods_are_probed_and_runs_as_their_user():
    dockerfile = (ROOT / "Dockerfile").read_text()
    pod = PODS["gearselect"]["spec"]
    port = json.loads(re.search("^CMD (.*)", dockerfile, re.M)[1])[-1]
    assert pod["containers"][0]["ports"] == [{"name": "http", "containerPort": int(port)}]
    assert f"USER {pod['securityContext']['runAsUser']}:" in dockerfile
    tags = {image["newTag"] for one in KUSTOMIZATIONS.values() for image in one.get("images", [])}
    assert tags == {gearselect.__version__}


@pytest.mark.parametrize(
    "one", RESOURCES, ids=lambda one: f"{one['kind']}/{one['metadata']['name']}"
)
def test_each_manifest_fits_the_kubernetes_schema(one):
    with pytest.raises(kubernetes_validate.ValidationError):
        kubernetes_validate.validate(one | {"spec": one["spec"] | {"typo": 1}}, "1.33", strict=True)
    kubernetes_validate.validate(one, "1.33", strict=True)


@pytest.mark.parametrize("name", PODS)
def test_each_pod_is_restricted_and_has_resources(name):
    pod = PODS[name]["spec"]
    assert pod["securityContext"]["runAsNonRoot"]
    assert pod["securityContext"]["seccompProfile"] == {"type": "RuntimeDefault"}
    for container in pod["containers"]:
        assert container["securityContext"] == {
            "allowPrivilegeEscalation": False,
            "readOnlyRootFilesystem": True,
            "capabilities": {"drop": ["ALL"]},
        }
        assert set(container["resources"]) == {"requests", "limits"}


def test_each_selector_names_a_pod():
    named = set(re.findall(r'"app.kubernetes.io/name": "([\w-]+)"', json.dumps(RESOURCES)))
    assert named == {pod["metadata"]["labels"]["app.kubernetes.io/name"] for pod in PODS.values()}
