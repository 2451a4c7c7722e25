// Sends a file with a progress bar, and follows its import.

const POLL = 1000;

export function manageUpload(form) {
  const buttons = form.querySelectorAll("button");
  const progress = form.querySelector("progress");
  const trouble = form.querySelector(".errors");

  function fail(message) {
    trouble.textContent = message;
    progress.hidden = true;
    buttons.forEach((button) => button.removeAttribute("disabled"));
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const [file] = form.elements.file.files;
    if (file.size > Number(form.dataset.maxBytes)) {
      fail("The file is too large to upload. Pack it, or use partita import.");
      return;
    }
    // fetch() cannot tell how much has been sent.
    const request = new XMLHttpRequest();
    const choices = new URLSearchParams({
      name: file.name,
      source: form.elements.source.value,
      system: form.elements.system.value,
      full: form.elements.full.checked,
      dryRun: event.submitter?.name === "dryRun",
    });
    request.open("POST", `${form.action}?${choices}`);
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.setRequestHeader("X-CSRF-TOKEN", form.elements._csrf.value);
    request.responseType = "json";
    request.upload.addEventListener("progress", ({ loaded, total }) => Object.assign(progress, { max: total, value: loaded }));
    request.addEventListener("error", () => fail("The connection broke, and nothing was imported."));
    request.addEventListener("load", () => {
      if (request.status === 202) {
        location.assign(request.getResponseHeader("Location"));
      } else {
        fail(request.response?.detail ?? "The upload was refused. Log in, and try again.");
      }
    });
    trouble.textContent = "";
    progress.hidden = false;
    buttons.forEach((button) => button.setAttribute("disabled", ""));
    request.send(file);
  });
}

export function followImport(running) {
  async function poll() {
    try {
      const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
      const now = page.querySelector("#running");
      if (!now) {
        location.reload();
        return;
      }
      running.replaceChildren(...now.children);
    } catch {
      // The server is away for the moment.
    }
    setTimeout(poll, POLL);
  }

  setTimeout(poll, POLL);
}
