import { formatCount } from "@bitloom/core";
import { type ReactNode, useId, useMemo, useState } from "react";
import { numberWithin } from "../format.js";
import { Bench } from "../parts/bench.js";
import { Card } from "../parts/card.js";
import { CodecPicker } from "../parts/codec-picker.js";
import { Choice, DropZone, SelectField, TextField } from "../parts/fields.js";
import { ErrorMessage, JobStatus } from "../parts/job-status.js";
import type { ViewProps } from "../shell/context.js";
import { useJob } from "../shell/use-job.js";
import { setParams, useParam } from "../shell/use-param.js";
import type { ChannelChoice } from "../worker/channel.js";
import { Curves, scaleOf } from "./curves.js";
import { loadPicture, Picture, samplePicture } from "./picture.js";

const NOTE =
  "The compressor took out every thread that could be guessed, so one broken thread unravels the cloth. The sender weaves some threads back in, chosen so that any broken thread can be found and tied again.";
const MAX_NOTE = 2000;

function Arrival({
  title,
  bytes,
  isPicture,
  children,
}: {
  readonly title: string;
  readonly bytes: Uint8Array;
  readonly isPicture: boolean;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <figure>
      <h3>{title}</h3>
      {isPicture ? (
        <Picture bytes={bytes} label={title} />
      ) : (
        <pre className="wrapped">{new TextDecoder().decode(bytes).replace(/[^\P{Cc}\n]/gu, "\ufffd")}</pre>
      )}
      <figcaption className="hint">{children}</figcaption>
    </figure>
  );
}

function Experiment({
  catalog,
  channels,
}: Pick<ViewProps, "catalog"> & { readonly channels: readonly ChannelChoice[] }): ReactNode {
  const [kind, setKind] = useParam("send", "picture");
  const [note, setNote] = useParam("note", NOTE);
  const [code, setCode] = useParam("code", "rs+interleave+convolutional");
  const [channelId] = useParam("channel", "bsc");
  const [levelText, setLevel] = useParam("noise", "");
  const [seedText, setSeed] = useParam("seed", "1");
  const [picture, setPicture] = useState(samplePicture);
  const [problem, setProblem] = useState<string>();
  const slider = useId();

  const channel = channels.find(({ id }) => id === channelId) ?? channels[0];
  const scale = scaleOf(channel);
  const level = numberWithin(levelText, scale.least, scale.most, scale.initial);
  const seed = Math.floor(numberWithin(seedText, 0, 1e9, 1));
  const isPicture = kind !== "text";
  const message = useMemo(
    () => (isPicture ? picture : new TextEncoder().encode(note.slice(0, MAX_NOTE))),
    [isPicture, picture, note],
  );
  const job = useJob("transmit", { message, code, channel: channel.id, level, seed });
  const receptions = job.result?.[0].bytes.length === message.length ? job.result : undefined;
  const takePicture = (file: File): void => {
    setProblem(undefined);
    loadPicture(file).then(setPicture, () =>
      setProblem(`${file.name} is not a picture that this browser can read.`),
    );
  };

  const source = (
    <Card
      title="Message"
      tools={
        <Choice
          label="Send"
          value={isPicture ? "picture" : "text"}
          onChange={setKind}
          options={[
            ["picture", "Picture"],
            ["text", "Text"],
          ]}
        />
      }
    >
      {isPicture ? (
        <DropZone label="Drop your own picture here" accept="image/*" onFile={takePicture} />
      ) : (
        <TextField
          label={`Text, up to ${formatCount(MAX_NOTE)} characters`}
          rows={5}
          value={note}
          onChange={setNote}
        />
      )}
      {isPicture && problem && <ErrorMessage>{problem}</ErrorMessage>}
    </Card>
  );
  const settings = (
    <>
      <Card title="Code">
        <TextField label="Channel codes" value={code} onChange={setCode} />
        <CodecPicker
          label="From the registry"
          entries={catalog.filter(({ role }) => role === "protect")}
          onPick={({ id }) => setCode(id)}
        />
      </Card>
      <Card title="Noise">
        {channel.id !== channelId && (
          <ErrorMessage>This link names a channel that does not exist.</ErrorMessage>
        )}
        <SelectField
          label="Kind of channel"
          value={channel.id}
          onChange={(id) => setParams({ channel: id, noise: undefined })}
        >
          {channels.map(({ id, summary }) => (
            <option key={id} value={id}>
              {summary.replace(/^The |\.$/g, "")}
            </option>
          ))}
        </SelectField>
      </Card>
    </>
  );
  return (
    <Bench input={source} settings={settings}>
      <Card title="What arrives">
        <div className="row lead">
          <div className="field">
            <label htmlFor={slider}>
              {channel.parameter.replace(/\.$/, "")}: <b>{level}</b>
            </label>
            <input
              id={slider}
              type="range"
              min={0}
              max={60}
              value={Math.round(60 * scale.shareOf(level))}
              aria-valuetext={String(level)}
              onChange={(event) => setLevel(String(scale.levelAt(Number(event.target.value) / 60)))}
            />
          </div>
          <button type="button" onClick={() => setSeed(String(seed + 1))}>
            Send again
          </button>
        </div>
        <JobStatus job={job} />
        <div className={isPicture ? "arrivals" : "arrivals texts"}>
          <Arrival title="Sent" bytes={message} isPicture={isPicture}>
            {formatCount(8 * message.length)} bits
          </Arrival>
          {receptions?.map(({ bytes, flipped, wrong, sentBits }, index) => (
            <Arrival
              key={index}
              title={index === 0 ? "With no code" : "With the code"}
              bytes={bytes}
              isPicture={isPicture}
            >
              <b className={wrong === 0 ? "right" : "wrong"}>{formatCount(wrong)} bits wrong</b>
              {index > 0 && `, after ${formatCount(flipped)} of ${formatCount(sentBits)} were flipped`}
            </Arrival>
          ))}
        </div>
      </Card>
      <Curves code={code} channel={channel} level={level} />
    </Bench>
  );
}

export default function ChannelView({ catalog }: ViewProps): ReactNode {
  const channels = useJob("listChannels", undefined);
  return channels.result ? (
    <Experiment catalog={catalog} channels={channels.result} />
  ) : (
    <JobStatus job={channels} />
  );
}
