/** How far up from a box's foot a press is taken to be on its sign. */
const SIGN_CSS = 48;
const PAGE_SHARE = 0.7;

/** Gives a box the class "more" while there is more to scroll to, since phones show no scroll bar. Its sign scrolls on. */
export function signScrolling(box: HTMLElement): void {
  const check = (): void => {
    const hidden = [
      box.scrollWidth - box.clientWidth - box.scrollLeft,
      box.scrollHeight - box.clientHeight - box.scrollTop,
    ];
    box.classList.toggle("more", Math.max(...hidden) > 4);
  };
  const sizes = new ResizeObserver(check);
  for (const part of [box, ...box.children]) sizes.observe(part);
  box.addEventListener("scroll", check);

  // The sign is a pseudo-element, so a press on it comes as one on the box.
  const scrollOn = ({ target, clientY }: MouseEvent): void => {
    const above = box.getBoundingClientRect().bottom - clientY;
    if (target === box && above >= 0 && above < SIGN_CSS) box.scrollBy(0, box.clientHeight * PAGE_SHARE);
  };
  box.addEventListener("click", scrollOn);
  // A second finger makes no click.
  box.addEventListener("pointerup", (event) => event.isPrimary || scrollOn(event));
}
