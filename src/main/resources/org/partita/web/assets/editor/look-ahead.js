// A combobox that finds a record or a descriptor. The choice goes in a hidden input beside the text.

import { whileTyping } from "./server.js";

export function offerChoices(box) {
  const [input, chosen] = box.querySelectorAll("input");
  const detail = box.querySelector(".detail");
  const list = Object.assign(document.createElement("ul"), { id: `${input.id}-choices`, className: "suggestions" });
  const server = whileTyping("/edit/choices", offer, (message) => (detail.textContent = message));
  let choices = [];
  let active = -1;

  function offer(found) {
    const { create } = box.dataset;
    const label = input.value.trim();
    show(create && label ? [...found, { id: "new", label, detail: create }] : found);
    detail.textContent = choices.length === 0 && label ? "Nothing matches." : "";
  }

  function show(offered) {
    choices = offered;
    list.replaceChildren(...choices.map(option));
    list.hidden = choices.length === 0;
    input.setAttribute("aria-expanded", String(!list.hidden));
    activate(-1);
  }

  function option(choice, index) {
    const item = Object.assign(document.createElement("li"), { id: `${list.id}-${index}`, role: "option" });
    item.append(choice.label, Object.assign(document.createElement("span"), { className: "aside", textContent: choice.detail }));
    item.classList.toggle("create", choice.id === "new");
    item.addEventListener("click", () => choose(choice));
    return item;
  }

  function activate(index) {
    active = index;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", String(at === index)));
    if (index < 0) {
      input.removeAttribute("aria-activedescendant");
    } else {
      input.setAttribute("aria-activedescendant", list.children[index].id);
      list.children[index].scrollIntoView({ block: "nearest" });
    }
  }

  function choose(choice) {
    input.value = choice.label;
    chosen.value = choice.id;
    detail.textContent = choice.id === "new" || choice.id.includes("/") ? choice.detail : "";
    close();
    if ("submitOnChoice" in input.form.dataset) {
      input.form.requestSubmit();
    }
  }

  function close() {
    server.cancel();
    show([]);
  }

  function search() {
    server.question({ source: box.dataset.source, q: input.value, except: input.form.dataset.except ?? "" });
  }

  function press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) {
      search();
    } else if (step) {
      activate(active < 0 && step < 0 ? choices.length - 1 : (active + step + choices.length) % choices.length);
    } else if (event.key === "Enter" && !list.hidden) {
      choose(choices[Math.max(active, 0)]);
    } else if (event.key === "Escape") {
      close();
    } else {
      if (event.key === "Tab" && active >= 0) {
        choose(choices[active]);
      }
      return;
    }
    event.preventDefault();
  }

  list.role = "listbox";
  list.ariaLabel = "Choices";
  input.after(list);
  input.role = "combobox";
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  show([]);

  input.addEventListener("input", () => {
    chosen.value = "";
    detail.textContent = "";
    show([]);
    search();
  });
  input.addEventListener("keydown", press);
  input.addEventListener("blur", close);
  // Keeps the focus in the box, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
}
