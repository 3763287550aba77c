import type { UnitPreferences } from '@unitfield/views'
import { Altitude, Distance } from '@unitfield/views/purposes'
import {
  Chart,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ScaleOptions,
} from 'chart.js'

Chart.register(Filler, LinearScale, LineController, LineElement, PointElement, Tooltip)

/** Kilometres along the road, and metres above the sea. */
const CLIMB = [640, 655, 720, 810, 905, 1040, 1185, 1290, 1460, 1615, 1740, 1905, 2010, 1960, 1820].map(
  (metres, index) => ({ kilometres: index * 1.5, metres }),
)

/** Draws the climb in the preferred units. Call it in an effect, which then runs again when those change. */
export function drawClimb(canvas: HTMLCanvasElement, preferences: UnitPreferences): () => void {
  const distance = preferences.displayOf(Distance, 'kilometre')
  const altitude = preferences.displayOf(Altitude, 'metre')
  const data = CLIMB.map(({ kilometres, metres }) => ({
    x: distance.toNumber(kilometres),
    y: altitude.toNumber(metres),
  }))
  const { color } = getComputedStyle(canvas)
  const axis = (text: string): ScaleOptions<'linear'> => ({
    type: 'linear',
    title: { display: true, text, color },
    ticks: { color },
    grid: { color: '#8884' },
  })
  const top = CLIMB.reduce((highest, point) => (point.metres > highest.metres ? point : highest))
  canvas.ariaLabel = `The road climbs to ${altitude.format(top.metres)} after ${distance.format(top.kilometres)}.`

  const chart = new Chart(canvas, {
    type: 'line',
    data: { datasets: [{ data, fill: true, borderColor: '#2a72ff', backgroundColor: '#2a72ff33' }] },
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: preferences.locale,
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: axis(`Distance (${distance.label})`),
        y: axis(`Altitude (${altitude.label})`),
      },
      plugins: {
        tooltip: {
          callbacks: {
            title: ([item]) => distance.format(CLIMB[item!.dataIndex]!.kilometres),
            label: ({ dataIndex }) => altitude.format(CLIMB[dataIndex]!.metres),
          },
        },
      },
    },
  })
  return () => chart.destroy()
}
