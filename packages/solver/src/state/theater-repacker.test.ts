import { generateInstance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { createTheaterRepacker } from "./theater-repacker.ts";

it("does not try every pair of surgeries on a day whose old packing is still good", () => {
  const [surgeries, size] = [200, 100];
  const base = generateInstance({ patients: surgeries, days: 1 });
  const ward = flattenWard({
    ...base,
    patients: base.patients.map((patient, index) => ({
      ...patient,
      surgeryMinutes: 200,
      surgeon: index % size,
    })),
    surgeons: Array(size).fill({ id: "s", maxMinutes: [480] }),
    theaters: Array(size).fill({ id: "t", availableMinutes: [480] }),
  });
  const oldTheaters = ward.surgeon.slice();
  let lookups = 0;
  const counted = new Proxy(oldTheaters, {
    get(target, key) {
      lookups++;
      return target[key];
    },
  });
  const replanning = {
    prices: { theaters: 10 },
    theater: counted,
    isTheaterPinned: new Uint8Array(surgeries),
  };
  const packer = createTheaterRepacker({ ...ward, replanning }, replanning);
  packer.patients.set([...oldTheaters.keys()]);
  packer.pack(0, surgeries, 150);
  expect(packer.theaterOf).toEqual(oldTheaters);
  expect(lookups).toBeLessThan(10 * surgeries);
});
