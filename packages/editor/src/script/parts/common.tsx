import { type Content, html } from "@ihtc/page";
import { daysBetween } from "@ihtc/schedule-view";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { view } from "../state.ts";

/** The attribute that fills an element with a part of the schedule view. Its templates keep every value as text. */
export function holding(content: Content): { dangerouslySetInnerHTML: { __html: string } } {
  return { dangerouslySetInnerHTML: { __html: html`${content}`.markup } };
}

/** Gives a class to the elements with these ids, until the next drawing. */
export function useMarks(className: string, ids: readonly string[]): void {
  useLayoutEffect(() => {
    const elements = ids.flatMap((id) => document.getElementById(id) ?? []);
    for (const element of elements) element.classList.add(className);
    return () => {
      for (const element of elements) element.classList.remove(className);
    };
  });
}

/** "day 3", or its date. */
export function dayName(day: number): string {
  return view.value.dayNames.inText(`day ${day}`);
}

export function Labelled({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the child is the control
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

export interface Option {
  readonly value: number;
  readonly text: string;
}

interface ChoiceProps {
  readonly label: string;
  readonly options: readonly Option[];
  /** In a form, which reads the value when it is sent. */
  readonly name?: string;
  readonly value?: number;
  readonly disabled?: boolean;
  readonly onChange?: (value: number) => void;
}

/** A list to choose from, whose values are numbers. With `onChange` it shows `value`, and else it starts there. */
export function Choice({ label, options, name, value, disabled, onChange }: ChoiceProps): VNode {
  return (
    <Labelled label={label}>
      <select
        aria-label={label}
        name={name}
        required
        disabled={disabled}
        value={onChange && value}
        onChange={(event) => onChange?.(Number(event.currentTarget.value))}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} selected={option.value === value}>
            {option.text}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

export function optionsOf(things: readonly (string | { readonly id: string })[]): Option[] {
  return things.map((thing, value) => ({ value, text: typeof thing === "string" ? thing : thing.id }));
}

export function dayOptions(first: number): Option[] {
  return daysBetween(first, view.value.instance.days).map((day) => ({ value: day, text: dayName(day) }));
}

interface ButtonProps {
  readonly children: ComponentChildren;
  readonly onClick: () => void;
  readonly id?: string;
  readonly title?: string;
  readonly isPrimary?: boolean;
  readonly disabled?: boolean;
}

export function Button({ isPrimary, onClick, ...props }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={isPrimary ? "button primary" : "button"}
      onClick={() => onClick()}
      {...props}
    />
  );
}
