
addEventListener("input", () => {
  const text = document.getElementById("filter").value.toLowerCase();
  const verdict = document.getElementById("verdict").value;
  for (const file of document.querySelectorAll(".file")) {
    for (const claim of file.querySelectorAll(".claim")) {
      const searched = [file.querySelector("h2"), claim.querySelector(".name"), claim.querySelector(".statement")];
      claim.hidden = !claim.classList.contains(verdict) || !searched.some(part => part.textContent.toLowerCase().includes(text));
    }
    file.hidden = !file.querySelector(".claim:not([hidden])");
  }
  document.getElementById("shown").textContent = `${document.querySelectorAll(".claim:not([hidden])").length} shown`;
});
