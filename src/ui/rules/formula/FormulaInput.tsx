import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../platform/i18n.ts";
import { NO_AMOUNT, type Sentence, sentenceIn, writeSentence } from "../../../rules/formula/sentence.ts";
import { Button } from "../../Button.tsx";
import { useEditedText } from "../../edited-text.ts";
import type { InputProps } from "../inputs.tsx";
import { FormulaBox } from "./FormulaBox.tsx";
import { SentenceMenus } from "./SentenceMenus.tsx";

/** A formula is put together from menus for as long as they can say it, and can always be typed instead. */
export function FormulaInput(props: InputProps & { isCondition: boolean }): VNode {
  const { known, values, onChange, looks, isCondition } = props;
  const [formula = ""] = values;
  const blank: Sentence = {
    tests: [{ key: isCondition ? "" : (known.own ?? ""), relation: "equal", amount: NO_AMOUNT }],
    when: [],
  };
  const [sentence, setSentence] = useEditedText(formula, (text) => (text.trim() ? sentenceIn(text) : blank));
  const [prefersText, setPrefersText] = useState(false);
  const isText = prefersText || !sentence;

  function choose(changed: Sentence): void {
    const text = writeSentence(changed);
    setSentence(changed, text);
    onChange([text]);
  }

  function type(text: string): void {
    setPrefersText(true);
    onChange([text]);
  }

  return (
    <div class="formula stack">
      {isText ? (
        <FormulaBox {...looks} known={known} value={formula} onChange={type} />
      ) : (
        <SentenceMenus {...{ known, isCondition, sentence }} {...looks} onChange={choose} />
      )}
      {sentence && (
        <Button small variant="ghost" icon={isText ? "form" : "edit"} onClick={() => setPrefersText(!isText)}>
          {t(isText ? "ui_asSentence" : "ui_asFormula")}
        </Button>
      )}
    </div>
  );
}
