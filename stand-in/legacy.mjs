export * from 'hexmill/h3/legacy';
export { default } from 'hexmill/h3/legacy';
