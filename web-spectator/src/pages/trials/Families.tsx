import type { VNode } from "preact";
import { trialName } from "../../game/describe";
import { capitalised } from "../../ui/format";
import { Page } from "../../ui/Page";
import { useStored } from "../../ui/storage";
import { Badge } from "../../ui/Surfaces";
import { PICTURES } from "../docs/manual";
import { PASSES, type Passes, trialLink } from "./choice";
import type { Catalogue } from "./TrialsPage";

type Family = Catalogue["families"][number];

/** The trial of the day, and every family with its levels. */
export function Families({ catalogue: { families, daily } }: { catalogue: Catalogue }): VNode {
  const [passes = {}] = useStored<Passes>(PASSES);
  const done = passes[daily.family]?.[daily.level]?.includes(daily.seed);
  return (
    <Page
      title="Trials"
      lead={
        <>
          Small puzzles with no luck in them: each can be passed for certain. Models sit the same
          ones in their <a href="/docs/trials">exams</a>. You need no account.
        </>
      }
    >
      <section class="panel daily" aria-labelledby="daily">
        <div>
          <h2 id="daily" class="eyebrow">
            Trial of the day · {daily.date}
          </h2>
          <strong>{trialName(daily)}</strong>
          <p class="muted">The same for everyone, until midnight UTC.</p>
        </div>
        {done && <Badge tone="good">Passed</Badge>}
        <a class="button primary" href={trialLink(daily)}>
          Play today's trial
        </a>
      </section>
      <div class="family-cards">
        {families.map((family) => (
          <FamilyCard key={family.family} family={family} passed={passes[family.family] ?? {}} />
        ))}
      </div>
    </Page>
  );
}

function FamilyCard(props: { family: Family; passed: NonNullable<Passes[string]> }): VNode {
  const { family, ability, summary, levels } = props.family;
  const picture = PICTURES.get(`trial-${family}.png`);
  const next = Math.max(0, ...Object.keys(props.passed).map(Number)) + 1;
  return (
    <section class="panel family">
      {picture && <img src={picture} alt="" />}
      <div class="panel-head">
        <h2>{capitalised(family)}</h2>
        <Badge tone="info">{ability}</Badge>
      </div>
      <p class="muted small">{summary}</p>
      <div class="levels">
        {Array.from({ length: levels }, (_, i) => i + 1).map((level) => {
          const passed = level in props.passed;
          return (
            <a
              key={level}
              class={passed ? "button passed" : level === next ? "button primary" : "button"}
              aria-label={trialName({ family, level }) + (passed ? ", passed" : "")}
              href={trialLink({ family, level })}
            >
              {level}
            </a>
          );
        })}
      </div>
    </section>
  );
}
