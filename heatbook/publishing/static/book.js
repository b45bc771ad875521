// Every page of the site: formulas, printing, the colour menu, enlarged pictures, and the drawers of a phone.
(() => {
  const root = document.documentElement;

  // Printing does not wait for a font, and loading one costs least before the page is first laid out.
  for (const font of JSON.parse(root.dataset.fonts ?? "[]")) document.fonts.load(font);

  // typesetting.py holds back the formulas past the first screens, with plain text in their places.
  const heldBack = within => within.querySelectorAll("[data-formula]");
  function drawFormulas(within) {
    if (!window.hbFormulas) return;
    const { pieces, coded } = hbFormulas;
    for (const held of heldBack(within)) {
      held.innerHTML = Array.from(coded[held.dataset.formula], code => pieces[code]).join("");
      delete held.dataset.formula;
    }
  }
  const approaching = new IntersectionObserver(
    blocks => blocks.forEach(({ isIntersecting, target }) => isIntersecting && drawFormulas(target)),
    { rootMargin: "200% 0px" },
  );
  addEventListener("DOMContentLoaded", () => {
    for (const held of heldBack(document)) approaching.observe(held.closest("section > *"));
  });

  // Just after this event, Chrome's autofill lays out every form, however far away. So the far ones step out for a moment.
  addEventListener("DOMContentLoaded", () => {
    for (const section of document.querySelectorAll("article > section > section")) {
      if (section.getBoundingClientRect().top < 3 * innerHeight) continue;
      for (const posed of section.querySelectorAll(".hb-posed")) {
        const place = new Comment();
        posed.replaceWith(place);
        setTimeout(() => place.replaceWith(posed));
      }
    }
  });

  // Lecture notes are black on white, with every fold open but those that hold code.
  let afterPrinting;
  addEventListener("beforeprint", () => {
    if (afterPrinting) return;
    const { theme } = root.dataset;
    const shut = document.querySelectorAll("article details:not([open], .hide)");
    root.dataset.theme = "light";
    drawFormulas(document);
    for (const fold of shut) fold.open = true;
    for (const picture of document.images) picture.loading = "eager";
    afterPrinting = () => {
      root.dataset.theme = theme;
      for (const fold of shut) fold.open = false;
      afterPrinting = undefined;
    };
  });
  addEventListener("afterprint", () => afterPrinting?.());

  // This menu is all that the theme would load Bootstrap's script for.
  const colours = document.querySelector(".theme-switch-container");
  const [opener, ...choices] = colours.querySelectorAll("button");
  const menu = colours.querySelector(".dropdown-menu");
  const showMenu = isShown => opener.setAttribute("aria-expanded", menu.classList.toggle("show", isShown));
  showMenu(false);
  addEventListener("click", ({ target }) => {
    showMenu(opener.contains(target) && !menu.matches(".show"));
    if (colours.contains(target)) opener.focus();
  });
  addEventListener("focusin", ({ target }) => colours.contains(target) || showMenu(false));
  colours.addEventListener("keydown", event => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && event.key !== "Escape") return;
    event.preventDefault();
    showMenu(Boolean(step));
    (step ? choices.at((choices.indexOf(event.target) + step) % choices.length) : opener).focus();
  });

  function enlarge(picture) {
    const dialog = Object.assign(document.createElement("dialog"), { className: "hb-enlarged" });
    const close = Object.assign(document.createElement("button"), { textContent: "Close" });
    const copy = Object.assign(new Image(), { src: picture.currentSrc, alt: picture.alt });
    dialog.setAttribute("aria-label", "Enlarged picture");
    dialog.append(close, copy);
    dialog.addEventListener("click", () => dialog.close());
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
  }

  // Blocks have estimated heights until they come near, which can push a link's target away.
  async function holdTarget() {
    for (let frame = 0; frame < 6; frame++) {
      await new Promise(requestAnimationFrame);
      document.querySelector("article :target")?.scrollIntoView();
    }
  }
  if (location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate") holdTarget();

  addEventListener("click", ({ target }) => {
    if (target.matches("article img:not(a img)") && target.naturalWidth > 1.1 * target.width) enlarge(target);
    if (target.closest("a[href]")) target.closest("dialog")?.close();
    if (target.closest("a[href^='#']:not([href='#'])")) holdTarget();
  });
})();
