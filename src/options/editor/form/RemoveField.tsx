import type { VNode } from "preact";
import { t } from "../../../platform/i18n.ts";
import { Button } from "../../../ui/Button.tsx";
import { Dialog } from "../../../ui/Dialog.tsx";

interface RemoveFieldProps {
  name: string;
  /** The fields whose rules name it. */
  dependants: string[];
  onRemoveAll: () => void;
  onRemoveOwnRules: () => void;
  onClose: () => void;
}

/** Without its entry, other fields' rules might no longer find a field, and would pass in silence. */
export function RemoveField({ name, dependants, onRemoveAll, onRemoveOwnRules, onClose }: RemoveFieldProps): VNode {
  const actions = (
    <>
      <Button variant="danger" onClick={onRemoveAll}>
        {t("options_removeWithDependants")}
      </Button>
      <Button variant="primary" autofocus onClick={onRemoveOwnRules}>
        {t("options_removeOwnRules")}
      </Button>
    </>
  );
  return (
    <Dialog title={t("options_namedByOthers", { name })} onClose={onClose} actions={actions}>
      <p>{t("options_namedByOthersHelp", { fields: dependants.join(", ") })}</p>
    </Dialog>
  );
}
