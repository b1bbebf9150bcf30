export const IMAGE_FILES = ['png', 'jpg', 'jpeg', 'webp'];
const WORLD_FILES = ['pgw', 'pngw', 'jgw', 'jpgw', 'jpw', 'wld'];
export const PICTURE_FILES = [...IMAGE_FILES, ...WORLD_FILES];
