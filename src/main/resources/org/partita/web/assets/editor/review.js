// Keys to decide on clusters by. Each works a control that the page has anyway, and only while the focus is in the review.

export function decideByKeys(review) {
  const clusters = [...review.querySelectorAll(".cluster")];
  let current;
  let sent = false;

  const boxes = (cluster = current) => [...(cluster?.querySelectorAll("[name=record]") ?? [])];
  const radio = (box) => box.closest("li").querySelector("[name=stays]");
  const ticked = (cluster) => boxes(cluster).filter((box) => box.checked);

  function mark(cluster) {
    current?.classList.remove("current");
    current = cluster;
    current?.classList.add("current");
  }

  function move(step, page) {
    const next = clusters[clusters.indexOf(current) + step];
    if (next) {
      next.focus({ preventScroll: true });
      next.scrollIntoView({ block: "start" });
    } else {
      review.querySelector(`[rel=${page}]`)?.click();
    }
  }

  function tickAllOrNone() {
    const tick = ticked().length < boxes().length;
    boxes().forEach((box) => (box.checked = tick));
  }

  function letNextStay() {
    const radios = ticked().map(radio);
    radios[(radios.findIndex((one) => one.checked) + 1) % radios.length]?.click();
  }

  const actions = {
    j: () => move(1, "next"),
    k: () => move(-1, "prev"),
    a: tickAllOrNone,
    s: letNextStay,
    m: () => current?.querySelector("[value=MERGE]").click(),
    n: () => current?.querySelector("[value=PART]").click(),
    u: () => review.querySelector(".undo button")?.click(),
    "/": () => review.querySelector("[name=q][type=search]")?.focus(),
  };

  review.addEventListener("keydown", (event) => {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || target.closest(".filters, .choose")) {
      return;
    }
    const action = /^[1-9]$/.test(key) ? () => boxes()[key - 1]?.click() : key.length === 1 && actions[key.toLowerCase()];
    if (action) {
      event.preventDefault();
      // A key that is held down must not decide on clusters that no one has seen.
      if (!sent && (!event.repeat || "jk".includes(key))) {
        action();
      }
    }
  });

  // The record that stays is always a ticked one.
  review.addEventListener("change", ({ target }) => {
    if (target.name === "stays") {
      target.closest("li").querySelector("[name=record]").checked = true;
    } else if (target.name === "record") {
      const radios = ticked(target.form).map(radio);
      if (!radios.some((one) => one.checked)) {
        radios[0]?.click();
      }
    }
  });

  review.addEventListener("submit", (event) => {
    if (sent) {
      event.preventDefault();
    }
    sent = true;
  });
  window.addEventListener("pageshow", () => (sent = false));
  review.addEventListener("focusin", ({ target }) => mark(target.closest(".cluster") ?? current));

  review.querySelector(".keys")?.removeAttribute("hidden");
  mark(clusters[0]);
  // After a decision, the next cluster matters more than the filters above it.
  review.querySelector("[role=status]")?.scrollIntoView();
  (current ?? review).focus({ preventScroll: true });
}
