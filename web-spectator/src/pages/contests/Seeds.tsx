import type { VNode } from "preact";
import { capitalised } from "../../ui/format";
import { Panel, Table } from "../../ui/Surfaces";
import { type Contest, contestPath, roundWord } from "./contest";

/** What lets anyone check the contest: the seeds' hashes first, and everything at the close. */
export function Seeds({ contest }: { contest: Contest }): VNode {
  const { contestId, seedHashes, seeds, trials } = contest;
  const round = roundWord(contest);
  const closed = contest.status === "closed";
  const downloads = closed && (
    <>
      <a class="button" href={`${contestPath(contestId)}/standings.csv`} download>
        Standings as CSV
      </a>
      <a class="button" href={`${contestPath(contestId)}/archive`} download>
        Download all games
      </a>
    </>
  );
  return (
    <Panel title="Check it yourself" actions={downloads}>
      {closed ? (
        <p>
          The download holds every seed, game and standing. With no arena,{" "}
          <code>./undercroft verify contest-{contestId}.jsonl</code> plays it all again.
        </p>
      ) : (
        <p>
          Each seed's hash is public from the opening, and the seed from the close, so nobody can
          swap a {round}. Until then a game shows only its progress and score.
        </p>
      )}
      {seedHashes.length > 0 && (
        <details open={!closed && seedHashes.length <= 10}>
          <summary>{closed ? "Seeds and their hashes" : "Seed hashes"}</summary>
          <Table label="Seeds">
            <thead>
              <tr>
                <th>{capitalised(round)}</th>
                <th>Hash</th>
                {closed && <th>Seed</th>}
              </tr>
            </thead>
            <tbody>
              {seedHashes.map((hash, index) => (
                <tr key={index}>
                  <th scope="row">
                    {index + 1}
                    {trials?.[index] && `: ${trials[index].family} ${trials[index].level}`}
                  </th>
                  <td class="digits">{hash}</td>
                  {closed && <td class="digits">{seeds?.[index]}</td>}
                </tr>
              ))}
            </tbody>
          </Table>
        </details>
      )}
    </Panel>
  );
}
