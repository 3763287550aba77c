export { BodyHeight, BodyTemperature, BodyWeight } from './body.js'
export { FloorArea } from './buildings.js'
export { Altitude, Distance, FuelVolume, TyrePressure, VehicleSpeed } from './travel.js'
export { AirPressure, AirTemperature, Rainfall, WindSpeed } from './weather.js'
