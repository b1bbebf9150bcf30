export { readCensus, type CensusReading } from '../formats/census/read.ts';
export { compareTypes, type TypeOption } from '../rules/railway/compare-types.ts';
export { fitProfile, type FittedProfile } from '../site/surface/fit-profile.ts';
export { closureSequence, type ClosureSequence } from '../site/traffic/closure.ts';
export { trafficOf, type Traffic } from '../site/traffic/traffic.ts';
