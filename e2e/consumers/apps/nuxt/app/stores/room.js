import { Length } from '@unitfield/views'
import { useQuantity } from '@unitfield/vue'
import { defineStore } from 'pinia'

export const useRoom = defineStore('room', { state: () => ({ depth: useQuantity(Length, 2, 'metre') }) })
