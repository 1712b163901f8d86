const Color = Object.freeze({ Red: "red", Yellow: "yellow", Green: "green" });

let color = Color.Red;

export function go() {
  if (color === "bar") return;
  if (color === "red") color = Color.Green;
}
