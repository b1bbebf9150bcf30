/** The totals that can be typed or counted, by their keys in the project. */
export const TOTALS = [
  ['vehiclesPerDay', 'Vehicles a day'],
  ['trainsPerDay', 'Trains a day'],
  ['pedestriansPerDay', 'Pedestrians a day'],
  ['vulnerablePerDay', 'Of them, vulnerable'],
  ['peakHourVehicles', 'Peak hour vehicles'],
  ['peakHourTrains', 'Peak hour trains'],
  ['peakHourPedestrians', 'Peak hour pedestrians'],
] as const;
