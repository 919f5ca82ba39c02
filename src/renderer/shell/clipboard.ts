export * from '../../notation/pasted-cells'
