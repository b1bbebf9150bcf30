export {
  addEquipment,
  moveEquipment,
  removeEquipment,
  resetEquipment,
  setEquipment,
} from '../site/layout/edits.ts';
export type { Area, Closure, Equipment, Fence, Layout, Marking, Post } from '../site/layout/equipment.ts';
export { layoutOf } from '../site/layout/layout.ts';
