import { UnitSystemToggle } from '@unitfield/react'
import { IngredientInput, IngredientList, ServingsInput, useRecipe } from '@unitfield/react/recipe'
import type { Ingredient } from '@unitfield/views/recipe'
import { useState, type ReactNode, type SubmitEvent } from 'react'
import {
  addIngredient,
  COBBLER,
  COUNTRIES,
  createCobbler,
  MEASURES,
  setIngredients,
  setYield,
  stepsOf,
} from '../shared/recipe'

const { preferences, recipe } = createCobbler()

export default function RecipePage(): ReactNode {
  const { text, locale, measure, shoppingList } = useRecipe(recipe)
  const [details, setDetails] = useState(COBBLER)
  const { title, servings, method, problem } = details
  const [extra, setExtra] = useState<Ingredient | null>(null)

  function add(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    addIngredient(recipe, event.currentTarget)
    setExtra(null)
  }

  return (
    <>
      <div className="row">
        <ServingsInput recipe={recipe} />
        <UnitSystemToggle preferences={preferences} />
        <label className="labelled">
          Measure
          <select
            value={measure ?? ''}
            onChange={(event) => (recipe.measure = MEASURES[event.target.selectedIndex]!.value)}
          >
            {MEASURES.map(({ value, label }) => (
              <option key={label} value={value ?? ''}>
                {label}
              </option>
            ))}
          </select>
        </label>
      </div>

      <div className="columns">
        <section>
          <h2>{title || 'Your recipe'}</h2>
          <p>Change any amount, and the ticked lines follow.</p>
          <IngredientList recipe={recipe} editable />
          <h3>Method</h3>
          <ol id="method">
            {stepsOf(recipe, method).map((parts, step) => (
              <li key={step}>
                {parts.map((part, index) =>
                  part.type === 'asWritten' ? <mark key={index}>{part.text}</mark> : part.text,
                )}
              </li>
            ))}
          </ol>
          <p>A marked figure is as the author wrote it. Check it yourself.</p>
        </section>
        <section>
          <h2>As written</h2>
          <label className="labelled">
            Title{' '}
            <input
              value={title}
              onChange={(event) => setDetails({ ...details, title: event.target.value })}
            />
          </label>
          <label className="labelled">
            Yield{' '}
            <input
              value={servings}
              onChange={(event) => setDetails(setYield(recipe, details, event.target.value))}
            />
          </label>
          <p role="status">{problem}</p>
          <label className="labelled">
            Cups and spoons of
            <select value={locale} onChange={(event) => (recipe.locale = event.target.value)}>
              {COUNTRIES.map((country) => (
                <option key={country.locale} value={country.locale}>
                  {country.label}
                </option>
              ))}
            </select>
          </label>
          <label className="labelled">
            Paste a list of ingredients
            <textarea
              value={text}
              onChange={(event) => setDetails(setIngredients(recipe, details, event.target.value))}
              rows={14}
            />
          </label>
          <form className="stack" onSubmit={add}>
            <IngredientInput
              value={extra}
              onChange={setExtra}
              locale={locale}
              name="ingredient"
              label="Another ingredient"
              placeholder="50g/2oz flaked almonds"
            />
            <div className="buttons">
              <button>Add</button>
            </div>
          </form>
          <label className="labelled">
            Paste the method, a step to a line
            <textarea
              value={method}
              onChange={(event) => setDetails({ ...details, method: event.target.value })}
              rows={8}
            />
          </label>
        </section>
      </div>

      <section>
        <h2>Shopping list</h2>
        <ul id="shopping">
          {shoppingList.map((item, index) => (
            <li key={index}>{item.text}</li>
          ))}
        </ul>
      </section>
    </>
  )
}
