// Parts of a template that the labelled components share. They need `state()`, `parts()` and `labelled`.

export const LABEL = `
  <label [ufAttributes]="parts().label" [hidden]="!labelled.has('label')"
    >{{ label() }}<ng-content select="[slot=label]"
  /></label>`

export const LEGEND = `
  <legend [ufAttributes]="parts().label" [hidden]="!labelled.has('label')">
    {{ label() }}<ng-content select="[slot=label]" />
  </legend>`

export const HIDDEN_INPUTS = `
  @for (hidden of parts().hiddenInputs; track $index) {
    <input [ufAttributes]="hidden" />
  }`

export const DROPDOWN = `
  @if (state().units.length > 0) {
    <select #dropdown [ufAttributes]="parts().select" (change)="selectUnit(dropdown.value)">
      @for (option of state().units; track option.unit) {
        @let chosen = option.unit === state().unit;
        <option [attr.value]="option.unit" [attr.aria-label]="option.name" [attr.selected]="chosen ? '' : null" [selected]="chosen">
          {{ option.label }}
        </option>
      }
    </select>
  }`

export const HINT_AND_ERROR = `
  <div [ufAttributes]="parts().hint" [hidden]="!labelled.has('hint')">
    {{ hint() }}<ng-content select="[slot=hint]" />
  </div>
  <div [ufAttributes]="parts().error">
    @if (parts().message; as message) {
      <ng-container>{{ message }}</ng-container>
    } @else {
      <ng-container>{{ error() }}</ng-container><ng-content select="[slot=error]" />
    }
  </div>
  @for (description of parts().descriptions; track $index) {
    <span [ufAttributes]="description.attributes">{{ description.text }}</span>
  }`

export const MARKERS = `
  @for (marker of parts().markers; track $index) {
    <span [ufAttributes]="marker.attributes" [style]="marker.style">{{ marker.text }}</span>
  }`
