<script setup lang="ts">
import { expressionReader } from '@unitfield/views/math'
import { QuantityInput, UnitSystemToggle, useQuantity } from '@unitfield/vue'
import { Equation, useSheet } from '@unitfield/vue/math'
import { beamPath, createBeam, createSheet, DEFLECTION, SUPPORTS } from '../shared/beam'
import { createPipe } from '../shared/pipe'

const beam = createBeam()
const pipe = createPipe(beam.preferences)
const span = useQuantity(beam.span)
const deflection = useQuantity(beam.deflection)
const sheet = useSheet(createSheet(beam.scope))
const reader = expressionReader()
</script>

<template>
  <UnitSystemToggle :preferences="beam.preferences" :systems="['metric', 'us']" />

  <section>
    <h2>Simply supported beam</h2>
    <p>The fields take arithmetic, such as <code>18 ft + 8 in</code>.</p>
    <div class="fields">
      <QuantityInput v-for="{ label, view, min } in beam.inputs" :key="label" :view :label :min :reader />
    </div>
    <Equation
      class="maths"
      tabindex="0"
      :expression="`δ = ${DEFLECTION}`"
      :scope="beam.scope"
      substitute
      :result="deflection"
    />
    <div class="columns">
      <div class="fields">
        <QuantityInput :view="deflection" label="Deflection, δ" />
        <QuantityInput :view="beam.stiffness" label="Stiffness" />
      </div>
      <svg viewBox="0 0 400 110" role="img" aria-label="The bent beam, with its sag magnified">
        <path :d="SUPPORTS" />
        <path class="beam" :d="beamPath(span.metre, deflection.metre)" />
      </svg>
    </div>
  </section>

  <section>
    <h2>Water pipe</h2>
    <p>
      Type a velocity to find the flow, or a pressure drop to find the bore. The pump power is what reaches
      the water.
    </p>
    <div class="fields">
      <QuantityInput v-for="{ label, view } in pipe.inputs" :key="label" :view :label :reader />
    </div>
    <h3>Results</h3>
    <div class="fields">
      <QuantityInput v-for="{ label, view } in pipe.results" :key="label" :view :label :reader />
    </div>
  </section>

  <section>
    <h2>Calculation sheet</h2>
    <div class="columns">
      <label class="labelled"
        >Lines, which can use L, w, E and I
        <textarea v-model="sheet.text" class="code" rows="8" spellcheck="false" />
      </label>
      <div class="maths" tabindex="0">
        <Equation v-for="(line, index) in sheet.lines" :key="index" :line result />
      </div>
    </div>
  </section>
</template>
