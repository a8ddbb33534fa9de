import type { VNode } from "preact";
import { shortened } from "../../model/text.ts";
import { figure, plural, t } from "../../platform/i18n.ts";
import type { Exception } from "../../records/types.ts";
import { Fold } from "../shell/Fold.tsx";

const LONGEST_VALUE = 80;

/** The first of the `count` records that fail a rule. */
export function Exceptions({ exceptions, count }: { exceptions: Exception[]; count: number }): VNode | null {
  if (count === 0) return null;
  const hasMessages = exceptions.some(({ message }) => message);
  const intro = count > exceptions.length ? t("options_firstOnes", { count: exceptions.length }) : undefined;
  return (
    <Fold title={plural("options_exceptions", count)} intro={intro}>
      <table class="records">
        <thead>
          <tr>
            <th scope="col">{t("options_recordLine")}</th>
            <th scope="col">{t("options_value")}</th>
            {hasMessages && <th scope="col">{t("options_key_message")}</th>}
          </tr>
        </thead>
        <tbody>
          {exceptions.map(({ line, value, message }, index) => (
            <tr key={index}>
              <td>{figure(line)}</td>
              <td>
                {value.trim() ? (
                  <code>{shortened(value, LONGEST_VALUE)}</code>
                ) : (
                  <span class="muted">{t("options_emptyValue")}</span>
                )}
              </td>
              {hasMessages && <td>{message}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </Fold>
  );
}
