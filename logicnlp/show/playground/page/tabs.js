// The row of tabs. The arrow keys move along it.

export function tabs(list, onChoice) {
  const buttons = [...list.children];
  const panelOf = (button) => button.getAttribute("aria-controls");

  function choose(name) {
    for (const button of buttons) {
      const isChosen = panelOf(button) === name;
      button.ariaSelected = isChosen;
      button.tabIndex = isChosen ? 0 : -1;
      document.getElementById(panelOf(button)).hidden = !isChosen;
    }
    onChoice(name);
  }

  buttons.forEach((button, place) => {
    button.onclick = () => choose(panelOf(button));
    button.onkeydown = (event) => {
      const target = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined) return;
      event.preventDefault();
      const next = buttons.at(target % buttons.length);
      next.focus();
      next.click();
    };
  });
  return choose;
}
